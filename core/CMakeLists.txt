find_package(ICU REQUIRED COMPONENTS uc)
find_package(ZLIB REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(tl-expected REQUIRED)

add_library(huffviz_core STATIC)
huffviz_layer(huffviz_core base table text tree queue huffman code codec diagnosis course proof practice
  homework limit adaptive blocks inspect)
target_include_directories(huffviz_core PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>")
target_link_libraries(huffviz_core
  PUBLIC $<BUILD_INTERFACE:tl::expected>
  PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
          ICU::uc ZLIB::ZLIB)

# What other projects see: one header, with the rest of the core hidden behind it.
add_library(huffviz_api STATIC)
add_library(huffviz::core ALIAS huffviz_api)
huffviz_layer(huffviz_api api)
target_sources(huffviz_api PUBLIC FILE_SET HEADERS BASE_DIRS api FILES api/huffviz/core.hpp)
target_link_libraries(huffviz_api PRIVATE huffviz_core)

set_target_properties(huffviz_api PROPERTIES EXPORT_NAME core)
set_target_properties(huffviz_core PROPERTIES EXPORT_NAME core_internals)

# The reader of tables, which only the program needs.
if(HUFFVIZ_APP)
  find_package(pugixml REQUIRED)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
  add_library(huffviz_import STATIC)
  huffviz_layer(huffviz_import import)
  huffviz_layer(huffviz_import roster zip)
  target_link_libraries(huffviz_import PUBLIC huffviz_core PRIVATE ICU::uc pugixml::pugixml PkgConfig::ZIP ZLIB::ZLIB)
endif()
