file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(ui_test_support STATIC ${support})
target_link_libraries(ui_test_support PUBLIC gantry_window Qt6::Test)
target_precompile_headers(ui_test_support PRIVATE ${PROJECT_SOURCE_DIR}/ui/precompiled.h <QTest>)

gantry_add_tests(LINKS ui_test_support PRECOMPILED ui_test_support)

# Built on request and run by hand, since their figures depend on the machine.
if(UNIX)
    file(GLOB benchmarks CONFIGURE_DEPENDS ../benchmarks/*_benchmark.cpp)
    foreach(source IN LISTS benchmarks)
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} EXCLUDE_FROM_ALL ${source})
        set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
        target_link_libraries(${name} PRIVATE ui_test_support)
        target_precompile_headers(${name} REUSE_FROM ui_test_support)
    endforeach()
endif()
