target_sources(sprite9_win32 PRIVATE
    direct_sound.cpp mmio.cpp output.cpp play_sound.cpp sound_buffer.cpp timers.cpp
    xaudio/buffer_queue.cpp xaudio/engine.cpp xaudio/graph.cpp xaudio/node.cpp xaudio/source_voice.cpp)
