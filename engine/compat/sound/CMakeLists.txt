target_sources(sprite9_win32 PRIVATE
    direct_sound.cpp mmio.cpp output.cpp play_sound.cpp sound_buffer.cpp timers.cpp wave_out.cpp
    mci/devices.cpp mci/error_strings.cpp mci/messages.cpp mci/player.cpp mci/strings.cpp
    xaudio/buffer_queue.cpp xaudio/engine.cpp xaudio/graph.cpp xaudio/node.cpp xaudio/source_voice.cpp
    banks/settings_file.cpp banks/sound_bank_file.cpp banks/wave_bank_file.cpp
    xact/banks.cpp xact/engine.cpp xact/notifier.cpp xact/performance.cpp xact/stage.cpp xact/wave_voice.cpp)
