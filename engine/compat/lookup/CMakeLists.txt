# Each names much that a game may not use, so the linker must be free to leave it.
target_sources(sprite9_win32 PRIVATE classes.cpp libraries.cpp)
set_source_files_properties(classes.cpp libraries.cpp
    TARGET_DIRECTORY sprite9_win32 PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
