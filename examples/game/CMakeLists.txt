if(NOT (TARGET sprite9::kit AND TARGET sprite9::text AND TARGET sprite9::audio))
    return()
endif()

# All but main is a library, so that a test can play the game.
add_library(emberwick STATIC body.cpp game.cpp hud.cpp scene.cpp world.cpp)
target_link_libraries(emberwick PUBLIC sprite9::kit sprite9::text sprite9::audio)
target_include_directories(emberwick PUBLIC .)
sprite9_set_warnings(emberwick)

sprite9_add_example(game SOURCES main.cpp LIBRARIES emberwick)
