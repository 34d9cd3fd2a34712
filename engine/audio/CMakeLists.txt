sprite9_module(audio "sound and music")

sprite9_add_library(audio
    audio.cpp mixer.cpp openal_context.cpp playback.cpp queue_depth.cpp sound.cpp source.cpp speakers.cpp voice.cpp
    vorbis.cpp vorbis_library.c wav.cpp)
target_link_libraries(sprite9_audio PUBLIC sprite9::sprite9 PRIVATE -pthread)

include(openal.cmake)
sprite9_link_openal(sprite9_audio)

target_include_directories(sprite9_audio SYSTEM PRIVATE "${SPRITE9_STB_DIR}")
set_source_files_properties(vorbis_library.c PROPERTIES COMPILE_OPTIONS "-w;-fno-sanitize=undefined")
