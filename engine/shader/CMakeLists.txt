# Its libraries are never downloaded. Where one is missing the module is left out, and Direct3D's caps say so.
option(SPRITE9_SHADER "Build sprite9::shader, where its libraries are installed: Direct3D's shaders and HLSL" ${SPRITE9_MODULES})
if(NOT SPRITE9_SHADER)
    return()
endif()

sprite9_optional_library(mojoshader FOR "shader bytecode" WITHOUT "Direct3D's shaders are absent"
    HEADERS mojoshader.h FOLDER mojoshader SYMBOL MOJOSHADER_parse PKG_CONFIG mojoshader)
sprite9_optional_library(spirv-cross-c-shared FOR "HLSL" WITHOUT "Direct3D's shaders are absent"
    HEADERS spirv_cross_c.h FOLDER spirv_cross SYMBOL spvc_context_create PKG_CONFIG spirv-cross-c-shared)
if(NOT TARGET sprite9_system::mojoshader OR NOT TARGET sprite9_system::spirv-cross-c-shared)
    return()
endif()

# glslang has a C++ interface, so it must have been built on the same standard library.
find_package(Threads REQUIRED)
find_package(glslang CONFIG QUIET)
if(TARGET glslang::SPIRV)
    include(CheckCXXSourceCompiles)
    set(CMAKE_REQUIRED_LIBRARIES glslang::SPIRV)
    set(CMAKE_REQUIRED_QUIET TRUE)
    check_cxx_source_compiles([[
        #include <glslang/SPIRV/GlslangToSpv.h>
        int main() { glslang::OutputSpvBin({}, ""); }]] SPRITE9_GLSLANG_WORKS)
endif()
if(NOT SPRITE9_GLSLANG_WORKS)
    message(STATUS "sprite9: found no suitable glslang, so Direct3D's shaders are absent")
    return()
endif()
sprite9_dependency(Threads TARGET Threads::Threads)
sprite9_dependency(glslang TARGET glslang::SPIRV PKG_CONFIG spirv)

sprite9_add_library(shader
    bytecode.cpp compiled_glsl.cpp constant_table.cpp model1.cpp preshader.cpp translate.cpp types.cpp
    hlsl/allocation.cpp hlsl/compile.cpp hlsl/dialect.cpp hlsl/entry.cpp hlsl/expression.cpp hlsl/glslang.cpp
    hlsl/outline.cpp hlsl/words.cpp)
target_link_libraries(sprite9_shader PRIVATE
    sprite9::sprite9 sprite9_system::mojoshader sprite9_system::spirv-cross-c-shared Threads::Threads glslang::SPIRV)
# glslang is built without the type information that this check of UndefinedBehaviorSanitizer links to.
set_source_files_properties(hlsl/glslang.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=vptr)
