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
    pixel_memory.cpp
    png_chunks.cpp
    resample.cpp
    rows.cpp
    stb_decode.cpp
    stb_encode.cpp
    tga.cpp)
target_include_directories(sprite9 SYSTEM PRIVATE "${SPRITE9_STB_DIR}")

# Faster decoders, where the system has their libraries. Without them stb_image reads PNG and JPEG.
sprite9_optional_library(deflate FOR "decoding PNG files" HEADERS libdeflate.h SYMBOL libdeflate_deflate_decompress)
if(TARGET sprite9_system::deflate)
    target_sources(sprite9 PRIVATE png_decode.cpp png_filters.cpp png_samples.cpp)
    target_link_libraries(sprite9 PRIVATE sprite9_system::deflate)
endif()
sprite9_optional_library(jpeg FOR "decoding JPEG files" HEADERS stdio.h jpeglib.h SYMBOL JCS_ALPHA_EXTENSIONS)
if(TARGET sprite9_system::jpeg)
    target_sources(sprite9 PRIVATE jpeg_decode.cpp)
    target_link_libraries(sprite9 PRIVATE sprite9_system::jpeg)
endif()

# Each of these holds a private copy of an stb library, or includes libjpeg, whose macros must not reach other sources.
set_source_files_properties(dxt.cpp jpeg_decode.cpp stb_decode.cpp stb_encode.cpp
    TARGET_DIRECTORY sprite9 PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
