# What makes the target huffviz a Windows program.

# The notices go inside it, since it travels alone. cmake/libraries collects them.
find_path(HUFFVIZ_LICENCES GPL-3 PATH_SUFFIXES share/licences DOC "A folder with the licence of each library")
file(READ "${PROJECT_SOURCE_DIR}/LICENSE" text)
if(HUFFVIZ_LICENCES)
  string(APPEND text "\nThis program is based in part on the work of the FreeType Team, and uses Cairo under the LGPL.\n"
    "docs/install.md, in its source, says how to link it with a changed Cairo.\n")
  file(GLOB notices "${HUFFVIZ_LICENCES}/*")
  foreach(notice IN LISTS notices)
    cmake_path(GET notice FILENAME library)
    file(READ "${notice}" licence)
    string(APPEND text "\n\n======== ${library} ========\n\n${licence}")
  endforeach()
endif()
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/licences.txt" CONTENT "@text@" @ONLY)

configure_file("${CMAKE_CURRENT_LIST_DIR}/huffviz.rc.in" huffviz.rc @ONLY)
set(script "${CMAKE_CURRENT_BINARY_DIR}/huffviz.rc")
set_property(SOURCE "${script}" PROPERTY OBJECT_DEPENDS "${PROJECT_BINARY_DIR}/licences.txt"
  "${CMAKE_CURRENT_LIST_DIR}/huffviz.manifest" "${PROJECT_SOURCE_DIR}/assets/desktop/huffviz.ico")
add_library(huffviz_resources OBJECT "${script}")

target_link_libraries(huffviz_window PRIVATE imm32 ole32 shell32 uuid)
target_link_libraries(huffviz PRIVATE huffviz_resources)
target_link_options(huffviz PRIVATE $<$<CONFIG:Release>:-s>)
set_target_properties(huffviz PROPERTIES WIN32_EXECUTABLE ON)
