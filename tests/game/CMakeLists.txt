if(NOT TARGET emberwick)
    return()
endif()

sprite9_add_test(game SOURCES game_test.cpp LIBRARIES emberwick)
target_compile_definitions(game_tests PRIVATE GAME_ASSETS="${sprite9_SOURCE_DIR}/examples/assets/game")
