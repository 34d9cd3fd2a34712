sprite9_module(port "the tool that turns a Visual Studio project into a CMake project")

sprite9_dependency(pugixml TARGET pugixml::pugixml PKG_CONFIG pugixml GIT https://github.com/zeux/pugixml.git TAG v1.14)
find_package(Iconv REQUIRED)
find_library(SPRITE9_UCHARDET_LIBRARY uchardet)
find_path(SPRITE9_UCHARDET_DIR uchardet.h PATH_SUFFIXES uchardet)
set(uchardet "${SPRITE9_UCHARDET_LIBRARY}")
set(uchardet_headers "${SPRITE9_UCHARDET_DIR}")
if(NOT uchardet OR NOT uchardet_headers)
    sprite9_download(uchardet https://gitlab.freedesktop.org/uchardet/uchardet.git v0.0.8 OPTIONS BUILD_BINARY=OFF)
    FetchContent_GetProperties(uchardet SOURCE_DIR folder)
    set(uchardet libuchardet)
    set(uchardet_headers "${folder}/src")
endif()

# All but main, so that the tests can link it.
add_library(sprite9_porting STATIC EXCLUDE_FROM_ALL
    common/file_kinds.cpp
    common/paths.cpp
    common/report.cpp
    common/strings.cpp
    encoding/code_pages.cpp
    encoding/decoder.cpp
    encoding/detection.cpp
    project/input.cpp
    project/msbuild.cpp
    project/project_file.cpp
    syntax/code.cpp
    syntax/conditions.cpp
    syntax/declarations.cpp
    syntax/expressions.cpp
    syntax/grammar.cpp
    syntax/lexer.cpp
    rules/dialect.cpp
    rules/includes.cpp
    rules/long_size.cpp
    rules/plain_c.cpp
    rules/platform.cpp
    rules/rules.cpp
    rules/sdks.cpp
    rules/temporaries.cpp
    rules/unsupported.cpp
    resources/script.cpp
    resources/words.cpp
    output/assets.cpp
    output/cmake_writer.cpp
    output/embedding.cpp
    output/output.cpp
    trial/bindings.cpp
    trial/diagnostics.cpp
    trial/leniencies.cpp
    trial/process.cpp
    trial/trial.cpp
    draft.cpp
    port.cpp)
target_link_libraries(sprite9_porting PUBLIC sprite9::sprite9 PRIVATE pugixml::pugixml Iconv::Iconv ${uchardet})
target_include_directories(sprite9_porting PUBLIC "${sprite9_SOURCE_DIR}/engine")
target_include_directories(sprite9_porting SYSTEM PRIVATE "${uchardet_headers}")
sprite9_set_warnings(sprite9_porting)
sprite9_embed(sprite9_porting output/sprite9_port.cmake)

# The headers that have Microsoft's names. Our own are sprite9_*.h and those in sprite9/.
set(compat "${sprite9_SOURCE_DIR}/include/compat")
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${compat}" "${compat}/*.h")
list(FILTER headers EXCLUDE REGEX "^sprite9[_/]")
list(JOIN headers " " headers)
target_compile_definitions(sprite9_porting PRIVATE "SPRITE9_COMPAT_HEADERS=\"${headers}\"")

sprite9_add_program(port SOURCES main.cpp LIBRARIES sprite9_porting)
target_compile_definitions(sprite9-port PRIVATE
    SPRITE9_VERSION="${PROJECT_VERSION}" SPRITE9_PACKAGE_FOLDER="${CMAKE_INSTALL_LIBDIR}/cmake/sprite9")
