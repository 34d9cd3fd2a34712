sprite9_module(win32 "windows, input and sound for ported games" NEEDS d3d9 audio text)

# The linker must be free to take or leave each of these by itself.
set(optional_parts
    process/console_main.cpp process/main.cpp process/wide_main.cpp runtime/allocation.cpp)
set_source_files_properties(${optional_parts} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

sprite9_add_library(win32 ${optional_parts}
    base/blocks.cpp base/clocks.cpp base/errors.cpp base/handles.cpp base/text.cpp
    runtime/formats.cpp runtime/random.cpp runtime/strings.cpp runtime/terminal.cpp
    files/file_handles.cpp files/folders.cpp files/profile.cpp files/search.cpp files/streams.cpp
    process/locks.cpp process/start.cpp process/threads.cpp process/waitable.cpp
    resources/icon_file.cpp resources/icons.cpp resources/resources.cpp
    windows/clipboard.cpp windows/cursor.cpp windows/display.cpp windows/fullscreen.cpp windows/game_window.cpp
    windows/life.cpp windows/placement.cpp windows/queue.cpp
    events/input_state.cpp events/key_codes.cpp events/pump.cpp events/raw_input.cpp events/translator.cpp
    messages/characters.cpp messages/default_procedure.cpp messages/loop.cpp messages/message_box.cpp
    messages/painting.cpp messages/timers.cpp)
add_subdirectory(gdi)
add_subdirectory(../input input)
add_subdirectory(../sound sound)
add_subdirectory(../lookup lookup)
target_compile_definitions(sprite9_win32 PUBLIC SPRITE9_WIN32 PRIVATE NOMINMAX)
# The rest privately, so that a game is not made to compile as C++20.
target_link_libraries(sprite9_win32 PUBLIC sprite9::d3d9 PRIVATE sprite9::audio sprite9::text)

# A game's fopen and file streams are ours, through headers that stand in front of the standard ones.
set(standard_headers compat/sprite9/std)
target_include_directories(sprite9_win32 INTERFACE
    "$<BUILD_INTERFACE:${sprite9_SOURCE_DIR}/include/${standard_headers}>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/sprite9/${standard_headers}>")
set_property(TARGET sprite9_win32 APPEND PROPERTY SPRITE9_PC_CFLAGS "-I\${includedir}/sprite9/${standard_headers}")
