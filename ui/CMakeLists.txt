find_package(fmt REQUIRED)
find_package(GIF REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)

add_compile_options("${light_optimisation}")

# Everything that needs no window: words, scenes, the model, the lessons and the exports.
add_library(huffviz_ui STATIC)
huffviz_layer(huffviz_ui lessons)
huffviz_layer(huffviz_ui text scene figures model export save worksheet homework)
target_include_directories(huffviz_ui PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(huffviz_ui
  PUBLIC huffviz_import huffviz_assets fmt::fmt nlohmann_json::nlohmann_json
  PRIVATE GIF::GIF)
target_compile_definitions(huffviz_ui PRIVATE HUFFVIZ_PLATFORM="${HUFFVIZ_PLATFORM}")

# The only part of this layer that can see Dear ImGui.
pkg_check_modules(IMGUI REQUIRED IMPORTED_TARGET imgui)
add_library(huffviz_widgets STATIC)
huffviz_layer(huffviz_widgets widgets)
target_link_libraries(huffviz_widgets PUBLIC huffviz_ui PkgConfig::IMGUI)
set_property(TARGET PkgConfig::IMGUI PROPERTY IMPORTED_GLOBAL TRUE)

if(HUFFVIZ_PLATFORM STREQUAL web) # The browser's canvas does the work of Pango and Cairo.
  set_source_files_properties(export/cairo_painter.cpp export/pdf.cpp export/png.cpp PROPERTIES HEADER_FILE_ONLY ON)
elseif(WIN32)
  include(text/platform/windows/Fonts.cmake)
else()
  pkg_check_modules(PANGO REQUIRED IMPORTED_TARGET pangocairo)
  pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET glib-2.0)
  target_link_libraries(huffviz_ui PRIVATE PkgConfig::PANGO)
  target_link_libraries(huffviz_widgets PRIVATE PkgConfig::GLIB)
endif()
