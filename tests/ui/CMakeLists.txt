# As in ui/CMakeLists.txt.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
# A precompiled header serves a library and programs only if they are all compiled alike.
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(ui_test_support STATIC ${support})
target_link_libraries(ui_test_support PUBLIC gantry_window Qt6::Test)
target_precompile_headers(ui_test_support PRIVATE ${PROJECT_SOURCE_DIR}/ui/precompiled.h <QTest>)

gantry_add_tests(LINKS ui_test_support PRECOMPILED ui_test_support)

# Built on request and run by hand, since its figures depend on the machine.
if(UNIX)
    add_executable(editing_benchmark EXCLUDE_FROM_ALL ../benchmarks/editing_benchmark.cpp)
    set_target_properties(editing_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    target_link_libraries(editing_benchmark PRIVATE ui_test_support)
    target_precompile_headers(editing_benchmark REUSE_FROM ui_test_support)
endif()
