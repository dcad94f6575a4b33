# Provides the target Gantry::Engine.
if(CMAKE_VERSION VERSION_LESS 3.25)
    set(Gantry_FOUND FALSE)
    set(Gantry_NOT_FOUND_MESSAGE "Gantry needs CMake 3.25 or later.")
    return()
endif()
include("${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/GantryTargets.cmake")
