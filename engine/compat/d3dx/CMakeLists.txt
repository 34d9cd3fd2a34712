target_sources(sprite9_d3d9 PRIVATE
    create_texture.cpp dxerr.cpp font.cpp from_resource.cpp images.cpp line.cpp load_surface.cpp math_matrix.cpp
    math_quaternion.cpp math_vector.cpp matrix_stack.cpp outside_2d.cpp render_to_surface.cpp save.cpp sprite.cpp
    vertex_arrays.cpp)
