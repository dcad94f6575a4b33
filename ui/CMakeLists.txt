find_package(Qt6 REQUIRED COMPONENTS Widgets Svg PrintSupport Charts)
find_package(QCustomPlotQt6 REQUIRED)

set(CMAKE_AUTOMOC ON)
# Lets a library compile without waiting for those that it links.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)

# Links point one way: each library uses only those above it.
gantry_add_library(common LINKS gantry_io Qt6::Widgets Qt6::Svg)
gantry_add_library(document LINKS gantry_common)
gantry_add_library(plan LINKS gantry_document)
gantry_add_library(import LINKS gantry_common)
gantry_add_library(help LINKS gantry_common)
gantry_add_library(gantt LINKS gantry_common)
gantry_add_library(board LINKS gantry_gantt Qt6::Charts)
gantry_add_library(report LINKS gantry_gantt Qt6::PrintSupport)
gantry_add_library(runs LINKS gantry_document gantry_solver QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)
gantry_add_library(pareto LINKS gantry_report gantry_runs)
gantry_add_library(compare LINKS gantry_report gantry_runs Qt6::Charts)
gantry_add_library(experiments LINKS gantry_runs)
gantry_add_library(replan LINKS gantry_gantt gantry_plan gantry_runs)
gantry_add_library(window LINKS gantry_board gantry_compare gantry_experiments gantry_help gantry_import gantry_pareto
                                gantry_replan)
get_directory_property(libraries BUILDSYSTEM_TARGETS)

# In a target of its own, so that no library has to wait for another to compile.
file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
add_library(gantry_precompiled OBJECT ${CMAKE_CURRENT_BINARY_DIR}/precompiled.cpp)
set_target_properties(gantry_precompiled PROPERTIES AUTOMOC OFF EXPORT_COMPILE_COMMANDS OFF)
target_link_libraries(gantry_precompiled PRIVATE Qt6::Widgets)
target_precompile_headers(gantry_precompiled PRIVATE precompiled.h)
foreach(library IN LISTS libraries)
    target_precompile_headers(${library} REUSE_FROM gantry_precompiled)
endforeach()

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB icons CONFIGURE_DEPENDS ${resources}/icons/*.svg)
file(GLOB examples CONFIGURE_DEPENDS ${resources}/examples/*.gantry ${resources}/examples/*.csv)
qt_add_resources(gantry_common icons PREFIX / BASE ${resources} FILES ${icons})
qt_add_resources(gantry_document examples PREFIX / BASE ${resources} FILES ${examples})

file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
file(GLOB pictures CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(gantry_help pages PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${pages})
qt_add_resources(gantry_help pictures PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${pictures} OPTIONS --no-compress)
