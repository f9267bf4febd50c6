# The rows that only Windows needs.

# made(NAME TEXT) writes a file that a library's own configuration step would.
function(made name text)
  file(CONFIGURE OUTPUT "${name}" CONTENT "${text}\n" @ONLY)
endfunction()

# ICU's data is linked in: every converter, and what breaks text into characters, words and lines.
file(GLOB whole "${icu}/source/data/in/icudt*l.dat")
cmake_path(GET whole FILENAME data)
if(NOT EXISTS "${CMAKE_BINARY_DIR}/${data}")
  find_program(ICUPKG icupkg PATHS /usr/sbin NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  execute_process(COMMAND "${ICUPKG}" --list "${whole}" OUTPUT_VARIABLE items COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL "[^\n]+" items "${items}")
  list(FILTER items EXCLUDE REGEX "^brkitr/|[.]cnv$|^(cnvalias|uemoji|ulayout|nfkc)[.]")
  list(JOIN items "\n" items)
  made(unused.txt "${items}")
  execute_process(COMMAND "${ICUPKG}" --remove unused.txt "${whole}" "${data}"
    WORKING_DIRECTORY "${CMAKE_BINARY_DIR}" COMMAND_ERROR_IS_FATAL ANY)
endif()
string(REPLACE "l.dat" "_dat" symbol "${data}")
made("${icu}/source/data.c"
  [[__asm__(".section .rdata; .balign 16; .globl @symbol@; @symbol@: .incbin \"@CMAKE_BINARY_DIR@/@data@\"");]])
icu_recipe(SOURCES ../data.c DEFINE UCONFIG_NO_FILE_IO)

fetch(libpng1.6 trixie LICENSE)
set(png "${libpng1.6}")
configure_file("${png}/scripts/pnglibconf.h.prebuilt" "${png}/pnglibconf.h" COPYONLY)
recipe(png "${png}" SOURCES png*.c EXCEPT "pngtest" HEADERS png.h png*conf.h NEEDS z)

fetch(freetype trixie docs/FTL.TXT)
made("${freetype}/include/freetype/config/ftmodule.h" [[
FT_USE_MODULE(FT_Driver_ClassRec, tt_driver_class)
FT_USE_MODULE(FT_Driver_ClassRec, cff_driver_class)
FT_USE_MODULE(FT_Module_Class, psaux_module_class)
FT_USE_MODULE(FT_Module_Class, psnames_module_class)
FT_USE_MODULE(FT_Module_Class, sfnt_module_class)
FT_USE_MODULE(FT_Renderer_Class, ft_smooth_renderer_class)]])
set(parts base/ftbase base/ftbbox base/ftbitmap base/ftdebug base/ftfstype base/ftglyph base/ftinit base/ftmm
  base/ftsynth base/ftsystem cff/cff gzip/ftgzip psaux/psaux psnames/psnames sfnt/sfnt smooth/smooth truetype/truetype)
list(TRANSFORM parts REPLACE ".+" "../src/\\0.c")
recipe(freetype2 "${freetype}/include" SOURCES ${parts} HEADERS ft2build.h freetype/*.h freetype/config/*.h
  DEFINE FT2_BUILD_LIBRARY FT_CONFIG_OPTION_SYSTEM_ZLIB FT_CONFIG_OPTION_USE_PNG NEEDS png z)

fetch(harfbuzz trixie COPYING)
made("${harfbuzz}/src/config-override.h" "#undef HB_NO_OPEN") # Version 10.2 does not link without its file reader.
recipe(harfbuzz "${harfbuzz}/src" SOURCES harfbuzz.cc HEADERS hb*.h DEFINE HB_TINY HAVE_CONFIG_OVERRIDE_H)
target_compile_options(harfbuzz PRIVATE -fno-exceptions -Wa,-mbig-obj)

fetch(pixman trixie COPYING)
block()
  string(REGEX MATCH "^([0-9]+)[.]([0-9]+)[.]([0-9]+)" upstream "${pixman_version}")
  set(PIXMAN_VERSION_MAJOR ${CMAKE_MATCH_1})
  set(PIXMAN_VERSION_MINOR ${CMAKE_MATCH_2})
  set(PIXMAN_VERSION_MICRO ${CMAKE_MATCH_3})
  configure_file("${pixman}/pixman/pixman-version.h.in" "${pixman}/pixman/pixman-version.h" @ONLY)
endblock()
recipe(pixman "${pixman}/pixman" SOURCES *.c EXCEPT "-(arm-|dspr2|mmx|region[.]|rvv|ss|vmx)"
  HEADERS pixman.h pixman-version.h DEFINE PACKAGE TLS=__thread)

fetch(cairo trixie COPYING-LGPL-2.1)
made("${cairo}/src/cairo-features.h" [[
#define CAIRO_FEATURES_H
#define CAIRO_WIN32_STATIC_BUILD 1
#define CAIRO_HAS_FT_FONT 1
#define CAIRO_HAS_IMAGE_SURFACE 1
#define CAIRO_HAS_PDF_SURFACE 1
#define CAIRO_HAS_PNG_FUNCTIONS 1
#define CAIRO_HAS_RECORDING_SURFACE 1
#define CAIRO_HAS_USER_FONT 1]])
made("${cairo}/src/config.h" [[
#define HAVE_STDINT_H 1
#define HAVE_UINT64_T 1
#define HAVE_CXX11_ATOMIC_PRIMITIVES 1
#define HAVE_FT_COLR_V1 1
#define SIZEOF_VOID_P 8
#define SIZEOF_INT 4
#define SIZEOF_LONG 4
#define SIZEOF_LONG_LONG 8]])
# As a DLL, Cairo would make its mutexes when it is loaded.
made("${cairo}/src/static-mutex.c" [[
#include "cairo-mutex.c"
__attribute__((constructor)) static void make_mutexes(void) { CAIRO_MUTEX_INITIALIZE(); }]])
recipe(cairo "${cairo}/src" SOURCES cairo*.c static-mutex.c
  EXCEPT "cairo-(image-mask|mutex|ps-|quartz|script|svg|tee|xcb|xlib)"
  HEADERS cairo.h cairo-deprecated.h cairo-features.h cairo-ft.h cairo-pdf.h cairo-version.h
  DEFINE CAIRO_COMPILATION WIN32_LEAN_AND_MEAN NEEDS pixman freetype2 png z)
target_precompile_headers(cairo PRIVATE "${cairo}/src/cairoint.h")

fetch(glfw3 bookworm LICENSE.md)
foreach(part DOCS EXAMPLES TESTS)
  set(GLFW_BUILD_${part} OFF CACHE BOOL "")
endforeach()
add_subdirectory("${glfw3}" glfw3)

add_compile_options(-Wno-incompatible-pointer-types) # For libzip, which comes next.

install(DIRECTORY /usr/include/doctest TYPE INCLUDE)
# Debian's own file would put /usr/include in sight.
made(doctest-config.cmake [[add_library(doctest::doctest INTERFACE IMPORTED)
target_include_directories(doctest::doctest INTERFACE "@CMAKE_INSTALL_PREFIX@/include")]])
install(FILES "${CMAKE_BINARY_DIR}/doctest-config.cmake" DESTINATION lib/cmake/doctest)
foreach(package python3-glad fonts-inter fonts-dejavu-core mingw-w64-common gcc-mingw-w64-base)
  installed_notice(${package})
endforeach()
install(FILES /usr/share/common-licenses/Apache-2.0 /usr/share/common-licenses/GPL-3 DESTINATION share/licences)
