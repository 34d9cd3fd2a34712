sprite9_module(audio "sound and music")

sprite9_add_library(audio
    audio.cpp mixer.cpp playback.cpp sound.cpp source.cpp speakers.cpp voice.cpp vorbis.cpp vorbis_library.c wav.cpp)
target_link_libraries(sprite9_audio PUBLIC sprite9::sprite9 PRIVATE -pthread)

find_package(OpenAL QUIET)
if(OPENAL_FOUND AND NOT TARGET OpenAL::OpenAL)  # CMake has that target only since 3.25.
    target_include_directories(sprite9_audio SYSTEM PRIVATE "${OPENAL_INCLUDE_DIR}")
    target_link_libraries(sprite9_audio PRIVATE "${OPENAL_LIBRARY}")
else()
    sprite9_dependency(OpenAL TARGET OpenAL::OpenAL PKG_CONFIG openal
        GIT https://github.com/kcat/openal-soft.git TAG 1.23.1
        OPTIONS ALSOFT_UTILS=OFF ALSOFT_EXAMPLES=OFF ALSOFT_INSTALL=${SPRITE9_INSTALL})
    target_link_libraries(sprite9_audio PRIVATE OpenAL::OpenAL)
endif()

target_include_directories(sprite9_audio SYSTEM PRIVATE "${SPRITE9_STB_DIR}")
set_source_files_properties(vorbis_library.c PROPERTIES COMPILE_OPTIONS "-w;-fno-sanitize=undefined")
