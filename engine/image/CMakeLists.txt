target_sources(sprite9 PRIVATE
    bitmap.cpp
    bmp.cpp
    byte_pixels.cpp
    convert.cpp
    dds.cpp
    dxt.cpp
    file.cpp
    hdr.cpp
    image.cpp
    netpbm.cpp
    operations.cpp
    pixel_format.cpp
    resample.cpp
    rows.cpp
    stb_decode.cpp
    stb_encode.cpp
    tga.cpp)
target_include_directories(sprite9 SYSTEM PRIVATE "${SPRITE9_STB_DIR}")

# Each of these holds a private copy of an stb library, whose macros must not reach other sources.
set_source_files_properties(dxt.cpp stb_decode.cpp stb_encode.cpp
    TARGET_DIRECTORY sprite9 PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
