# The tests draw the scenes too.
add_library(sprite9_scenes STATIC EXCLUDE_FROM_ALL comparison.cpp scenes.cpp)
target_link_libraries(sprite9_scenes PUBLIC sprite9::sprite9)
target_include_directories(sprite9_scenes PRIVATE ..)
sprite9_set_warnings(sprite9_scenes)

sprite9_add_program(check SOURCES main.cpp timing.cpp LIBRARIES sprite9_scenes)
target_compile_definitions(sprite9-check PRIVATE SPRITE9_VERSION_TEXT="${sprite9_VERSION}")
