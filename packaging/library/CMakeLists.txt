# The engine as the CMake package Gantry.
include(CMakePackageConfigHelpers)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(include_folder ${CMAKE_INSTALL_INCLUDEDIR}/gantry)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Gantry)

# Adds to the list `result` the project's headers that `header` includes, directly or not.
function(gantry_collect_includes header result)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${header})
    file(STRINGS ${PROJECT_SOURCE_DIR}/${header} names REGEX "^#include \"")
    list(TRANSFORM names REPLACE "^#include \"([^\"]+)\".*" "\\1")
    foreach(name IN LISTS names)
        if(NOT name IN_LIST ${result})
            list(APPEND ${result} ${name})
            gantry_collect_includes(${name} ${result})
        endif()
    endforeach()
    return(PROPAGATE ${result})
endfunction()

install(FILES ${PROJECT_SOURCE_DIR}/engine/gantry.h DESTINATION ${include_folder})
gantry_collect_includes(engine/gantry.h public_headers)
foreach(header IN LISTS public_headers)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${PROJECT_SOURCE_DIR}/${header} DESTINATION ${include_folder}/${folder})
endforeach()

get_directory_property(libraries DIRECTORY ${PROJECT_SOURCE_DIR}/engine BUILDSYSTEM_TARGETS)
set_target_properties(gantry_engine PROPERTIES EXPORT_NAME Engine)
install(TARGETS ${libraries} EXPORT GantryTargets INCLUDES DESTINATION ${include_folder})
install(EXPORT GantryTargets NAMESPACE Gantry:: DESTINATION ${package_folder})

write_basic_package_version_file(GantryConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES GantryConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/GantryConfigVersion.cmake
              ${PROJECT_SOURCE_DIR}/engine/dependencies.cmake
        DESTINATION ${package_folder})
