target_sources(sprite9_win32 PRIVATE
    direct_sound.cpp mmio.cpp output.cpp play_sound.cpp sound_buffer.cpp timers.cpp
    mci/devices.cpp mci/error_strings.cpp mci/messages.cpp mci/player.cpp mci/strings.cpp
    xaudio/buffer_queue.cpp xaudio/engine.cpp xaudio/graph.cpp xaudio/node.cpp xaudio/source_voice.cpp)
