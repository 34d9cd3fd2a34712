sprite9_module(audio "sound and music")

sprite9_add_library(audio
    adpcm.cpp audio.cpp channel_matrix.cpp codec.cpp decoder.cpp formats.cpp mixer.cpp mp3.cpp openal_context.cpp
    playback.cpp queue_depth.cpp sndfile.cpp sound.cpp source.cpp speakers.cpp voice.cpp vorbis.cpp
    vorbis_library.c wav.cpp)
target_link_libraries(sprite9_audio PUBLIC sprite9::sprite9 PRIVATE -pthread)

include(openal.cmake)
sprite9_link_openal(sprite9_audio)

sprite9_optional_library(sndfile FOR "MP3, FLAC and Opus" WITHOUT "MP3, FLAC and Opus are refused"
    HEADERS sndfile.h SYMBOL sf_open_virtual PKG_CONFIG sndfile)
if(TARGET sprite9_system::sndfile)
    target_link_libraries(sprite9_audio PRIVATE sprite9_system::sndfile)
endif()

target_include_directories(sprite9_audio SYSTEM PRIVATE "${SPRITE9_STB_DIR}")
set_source_files_properties(vorbis_library.c PROPERTIES COMPILE_OPTIONS "-w;-fno-sanitize=undefined")
