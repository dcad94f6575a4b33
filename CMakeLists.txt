cmake_minimum_required(VERSION 3.25)
project(Gantry VERSION 0.1.0 DESCRIPTION "A desktop scheduler for job shops" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# The moc of Qt 6.4 cannot parse the <concepts> of libstdc++, so its include guard is set beforehand.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
# Installed programs go on finding a Qt that is not the system's.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

option(GANTRY_ENGINE_ONLY "Build the engine and its tests, without the window and the command line" OFF)
option(GANTRY_UNITY "Compile each library in a few large units: a first build is much quicker, later ones slower" OFF)
option(BUILD_TESTING "Build the tests" ON)
set(GANTRY_SANITIZERS "" CACHE STRING "Value of -fsanitize=, such as address,undefined")

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # With a base directory, clones in different folders share one cache.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
                                    CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
                        -Wno-missing-field-initializers)
endif()
if(GANTRY_SANITIZERS)
    add_compile_options(-fsanitize=${GANTRY_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${GANTRY_SANITIZERS})
endif()

include(engine/dependencies.cmake)

add_compile_definitions(GANTRY_VERSION="${PROJECT_VERSION}")

# The library gantry_FOLDER, made of every source file in that folder and its subfolders.
function(gantry_add_library folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LINKS")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_library(gantry_${folder} STATIC ${sources})
    set_target_properties(gantry_${folder} PROPERTIES UNITY_BUILD ${GANTRY_UNITY} UNITY_BUILD_BATCH_SIZE 16)
    target_include_directories(gantry_${folder} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    target_link_libraries(gantry_${folder} PUBLIC ${arg_LINKS})
endfunction()

add_subdirectory(engine)
if(NOT GANTRY_ENGINE_ONLY)
    add_subdirectory(ui)
    add_subdirectory(translations)
    add_subdirectory(app)
endif()
add_subdirectory(packaging)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
