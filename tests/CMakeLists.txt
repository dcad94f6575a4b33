find_package(Qt6 REQUIRED COMPONENTS Test)

# A precompiled header serves a library and programs only if they are all compiled alike.
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
# The tests' own code is not worth the time that optimising it takes.
if(NOT MSVC)
    add_compile_options(-O0)
endif()

# One test program for each *_test.cpp in FOLDER, or else in the calling folder. NAMES_TO is a list that gets their names.
function(gantry_add_tests)
    cmake_parse_arguments(PARSE_ARGV 0 arg "" "FOLDER;PRECOMPILED;NAMES_TO" "LINKS")
    cmake_path(APPEND pattern ${arg_FOLDER} *_test.cpp)
    file(GLOB sources CONFIGURE_DEPENDS ${pattern})
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
        target_link_libraries(${name} PRIVATE ${arg_LINKS})
        target_precompile_headers(${name} REUSE_FROM ${arg_PRECOMPILED})
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen)
        list(APPEND added ${name})
    endforeach()
    if(arg_NAMES_TO)
        set(${arg_NAMES_TO} ${added} PARENT_SCOPE)
    endif()
endfunction()

gantry_add_library(support LINKS gantry_solver gantry_io Qt6::Test)
target_compile_definitions(gantry_support PUBLIC GANTRY_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(gantry_support PRIVATE <QTest> <QTemporaryDir> <algorithm> <memory> <set> <span>)

gantry_add_tests(FOLDER engine LINKS gantry_support PRECOMPILED gantry_support)
# It only repeats, at length, what other tests put under the sanitizers.
if(GANTRY_SANITIZERS)
    set_tests_properties(quality_test PROPERTIES DISABLED ON)
    set_target_properties(quality_test PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
# The longest starts first, so that the others run beside it.
set_tests_properties(properties_test PROPERTIES COST 1000)
# What the thread sanitizer runs.
set_tests_properties(solver_test PROPERTIES LABELS threaded)
add_custom_target(threaded_tests DEPENDS solver_test)
add_subdirectory(fuzz)
gantry_add_tests(FOLDER fuzz LINKS gantry_support gantry_harnesses PRECOMPILED gantry_support)
target_link_libraries(limits_test PRIVATE gantry_harnesses) # It packs its workbooks as they do.

if(NOT GANTRY_ENGINE_ONLY)
    gantry_add_tests(FOLDER app LINKS gantry_support PRECOMPILED gantry_support NAMES_TO app_tests)
    foreach(name IN LISTS app_tests)
        add_dependencies(${name} gantry-cli)
        set_property(TEST ${name} APPEND PROPERTY ENVIRONMENT GANTRY_CLI=$<TARGET_FILE:gantry-cli>)
    endforeach()
    add_dependencies(manual_test gantry)
    add_dependencies(installation_test gantry)
    # The library's example is built with the tools and the sanitizers of this build.
    set_property(TEST installation_test APPEND PROPERTY ENVIRONMENT CXX=${CMAKE_CXX_COMPILER}
                 CMAKE_GENERATOR=${CMAKE_GENERATOR} Qt6_ROOT=${Qt6_DIR}
                 LDFLAGS=$<$<BOOL:${GANTRY_SANITIZERS}>:-fsanitize=${GANTRY_SANITIZERS}>)
    add_subdirectory(ui)
endif()
