find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

add_compile_options("${light_optimisation}")

add_library(huffviz_commands STATIC)
huffviz_layer(huffviz_commands cli commands files platform/${HUFFVIZ_PLATFORM}/console)
target_include_directories(huffviz_commands PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(huffviz_commands PRIVATE HUFFVIZ_VERSION="${PROJECT_VERSION}")
target_link_libraries(huffviz_commands PUBLIC huffviz_ui PRIVATE CLI11::CLI11 Threads::Threads)

if(HUFFVIZ_PLATFORM STREQUAL web)
  include(platform/web/Page.cmake)
  return()
endif()

# glad writes its OpenGL loader into the build tree, offline.
find_program(GLAD NAMES glad REQUIRED)
set(glad_dir "${CMAKE_CURRENT_BINARY_DIR}/glad")
add_custom_command(
  OUTPUT "${glad_dir}/src/gl.c" "${glad_dir}/include/glad/gl.h"
  COMMAND "${GLAD}" --api gl:core=3.3 --extensions= --reproducible --quiet --out-path "${glad_dir}" c
  VERBATIM)
add_library(huffviz_glad STATIC "${glad_dir}/src/gl.c")
target_include_directories(huffviz_glad SYSTEM PUBLIC "${glad_dir}/include")

find_package(glfw3 3.3 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CAIRO REQUIRED IMPORTED_TARGET cairo)
add_library(huffviz_window STATIC)
huffviz_layer(huffviz_window frame window platform/${HUFFVIZ_PLATFORM}/desktop)
target_compile_definitions(huffviz_window PUBLIC GLFW_INCLUDE_NONE)
target_link_libraries(huffviz_window
  PUBLIC huffviz_commands huffviz_widgets huffviz_glad glfw ${CMAKE_DL_LIBS} PRIVATE PkgConfig::CAIRO)

add_executable(huffviz platform/${HUFFVIZ_PLATFORM}/main.cpp)
huffviz_layer(huffviz)
target_link_libraries(huffviz PRIVATE huffviz_window)
set_target_properties(huffviz PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(WIN32)
  include(platform/windows/Program.cmake)
else()
  pkg_check_modules(GIO REQUIRED IMPORTED_TARGET gio-2.0)
  find_package(X11 REQUIRED)
  target_link_libraries(huffviz_window PRIVATE PkgConfig::GIO X11::X11)
  # Xlib's macros, such as KeyPress and None, would spill into the folder's other files.
  file(GLOB xlib_users platform/linux/desktop/x11.cpp platform/linux/desktop/input_method.cpp
    platform/linux/desktop/picture_clipboard.cpp)
  set_source_files_properties(${xlib_users} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
