# The libraries for a system that Debian has no packages for, built from Debian's source packages with that system's
# toolchain. They are installed so that the main project finds them in the usual way.
cmake_minimum_required(VERSION 3.25)
project(huffviz_libraries C CXX)
include(Recipe.cmake)
add_compile_options(-w) # Their warnings are not ours to mend.

fetch(zlib trixie LICENSE)
recipe(z "${zlib}" SOURCES *.c EXCEPT "/gz" HEADERS zlib.h zconf.h)

fetch(giflib trixie COPYING)
recipe(gif "${giflib}" SOURCES egif_lib.c gif_err.c gif_hash.c gifalloc.c openbsd-reallocarray.c HEADERS gif_lib.h)

fetch(pugixml trixie LICENSE.md)
recipe(pugixml "${pugixml}/src" SOURCES pugixml.cpp HEADERS *.hpp)

fetch(fmtlib trixie LICENSE.rst)
recipe(fmt "${fmtlib}/include" SOURCES ../src/format.cc HEADERS fmt/*.h)

fetch(imgui trixie LICENSE.txt)
recipe(imgui "${imgui}" SOURCES *.cpp backends/imgui_impl_opengl3.cpp EXCEPT "_demo"
  HEADERS imgui.h imconfig.h imgui_internal.h imstb_*.h backends/imgui_impl_opengl3.h
  DEFINE IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS $<$<BOOL:${EMSCRIPTEN}>:IMGUI_IMPL_OPENGL_ES3>
  EXPORT ImDrawIdx=unsigned) # WebGL cannot otherwise draw a frame of more than 65,536 vertices.

fetch(icu trixie LICENSE)
if(WIN32)
  include(Windows.cmake)
else()
  fetch(7zip trixie C/LzmaDec.h) # Of 7-Zip only this decoder is used, which its header puts in the public domain.
  recipe(lzmadec "${7zip}/C" SOURCES LzmaDec.c HEADERS LzmaDec.h 7zTypes.h)

  # Without its data: ICU asks the program's open_icu_file for each file of share/icu when it needs it.
  icu_recipe(SOURCES ../stubdata/stubdata.cpp DEFINE U_HAVE_MMAP=0 fopen=open_icu_file ICU_DATA_DIR="icu")
  install(CODE "
    file(MAKE_DIRECTORY \"${CMAKE_INSTALL_PREFIX}/share/icu/brkitr\")
    file(GLOB data \"${icu}/source/data/in/icudt*l.dat\")
    execute_process(COMMAND icupkg --list \${data} OUTPUT_VARIABLE items COMMAND_ERROR_IS_FATAL ANY)
    string(REGEX MATCHALL \"[^\n]+\" items \"\${items}\")
    list(FILTER items INCLUDE REGEX \"^brkitr/|[.](cnv|icu|nrm)$\")
    list(JOIN items \"\n\" items)
    file(WRITE items.txt \"\${items}\")
    execute_process(COMMAND icupkg --extract items.txt --destdir \"${CMAKE_INSTALL_PREFIX}/share/icu\" \${data}
      COMMAND_ERROR_IS_FATAL ANY)")
  foreach(package emscripten fonts-inter fonts-dejavu-mono)
    installed_notice(${package})
  endforeach()
endif()

# This one has to probe the system, so its own CMakeLists.txt builds it.
fetch(libzip bookworm LICENSE)
foreach(part ENABLE_COMMONCRYPTO ENABLE_GNUTLS ENABLE_MBEDTLS ENABLE_OPENSSL ENABLE_WINDOWS_CRYPTO ENABLE_BZIP2
             ENABLE_LZMA ENABLE_ZSTD BUILD_TOOLS BUILD_REGRESS BUILD_EXAMPLES BUILD_DOC BUILD_SHARED_LIBS)
  set(${part} OFF CACHE BOOL "")
endforeach()
set(ZLIB_INCLUDE_DIR "${zlib}" CACHE PATH "")
set(ZLIB_LIBRARY "${CMAKE_CURRENT_BINARY_DIR}/libz.a" CACHE FILEPATH "")
add_subdirectory("${libzip}" libzip)

headers_only(nlohmann-json3-dev nlohmann nlohmann_json)
headers_only(libexpected-dev tl tl-expected)
headers_only(libcli11-dev CLI CLI11)
headers_only(libstb-dev stb)
