sprite9_module(win32 "windows, input and sound for ported games" NEEDS d3d9 audio text)

# The linker must be free to take or leave each of these by itself.
set(optional_parts allocation.cpp console_main.cpp file_open.cpp main.cpp wide_main.cpp)
set_source_files_properties(${optional_parts} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

sprite9_add_library(win32 ${optional_parts}
    cursor.cpp events.cpp file_search.cpp files.cpp formats.cpp gdi.cpp handles.cpp message_box.cpp messages.cpp
    profile.cpp queue.cpp start.cpp system.cpp text.cpp threads.cpp windows.cpp
    ../input/devices.cpp ../input/direct_input.cpp ../input/input_device.cpp ../input/input_state.cpp
    ../input/key_codes.cpp ../input/raw_input.cpp ../input/xinput.cpp
    ../sound/direct_sound.cpp ../sound/mmio.cpp ../sound/output.cpp ../sound/play_sound.cpp ../sound/sound_buffer.cpp)
target_compile_definitions(sprite9_win32 PUBLIC SPRITE9_WIN32 PRIVATE NOMINMAX)
# The rest privately, so that a game is not made to compile as C++20.
target_link_libraries(sprite9_win32 PUBLIC sprite9::d3d9 PRIVATE sprite9::audio sprite9::text ${CMAKE_DL_LIBS})

# A game that only uses file streams does not name fopen itself.
if(APPLE)
    target_link_options(sprite9_win32 INTERFACE LINKER:-u,_sprite9OpenFile)
else()
    target_link_options(sprite9_win32 INTERFACE LINKER:-u,sprite9OpenFile)
endif()
