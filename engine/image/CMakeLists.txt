target_sources(sprite9 PRIVATE decode.cpp encode.cpp image.cpp operations.cpp)
target_include_directories(sprite9 SYSTEM PRIVATE "${SPRITE9_STB_DIR}")

# Each of these holds a private copy of an stb library, whose macros must not reach other sources.
set_source_files_properties(decode.cpp encode.cpp TARGET_DIRECTORY sprite9 PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
