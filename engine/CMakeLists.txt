# Links point one way: each library uses only those above it.
gantry_add_library(model)
gantry_add_library(timing LINKS gantry_model)
gantry_add_library(compile LINKS gantry_timing)
gantry_add_library(schedule LINKS gantry_compile)
gantry_add_library(run LINKS gantry_schedule Threads::Threads)
gantry_add_library(genetic LINKS gantry_run)
gantry_add_library(search LINKS gantry_run)
gantry_add_library(solver LINKS gantry_genetic gantry_search)
gantry_add_library(io LINKS gantry_schedule Qt6::Core)
target_link_libraries(gantry_io PRIVATE EXPAT::EXPAT ZLIB::ZLIB Gantry::zip Gantry::xlsxwriter Gantry::uchardet)

# What other programs link, as Gantry::Engine. Its headers are gantry.h and those that it includes.
add_library(gantry_engine INTERFACE)
target_link_libraries(gantry_engine INTERFACE gantry_solver gantry_io)
target_compile_features(gantry_engine INTERFACE cxx_std_20)

set(above_model timing compile schedule run genetic search solver)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # Without this, GCC inlines no function of position-independent code that a library could replace.
    foreach(library model ${above_model})
        target_compile_options(gantry_${library} PRIVATE -fno-semantic-interposition)
    endforeach()
    # At -O2 it makes vector code only of loops whose length it knows, and those of the market have none.
    target_compile_options(gantry_search PRIVATE -fvect-cost-model=dynamic)
endif()

set(standard_headers <algorithm> <chrono> <cmath> <functional> <map> <memory> <mutex> <numeric> <optional> <span>
                     <string> <variant> <vector>)
target_precompile_headers(gantry_model PRIVATE ${standard_headers})
foreach(library ${above_model})
    target_precompile_headers(gantry_${library} REUSE_FROM gantry_model)
endforeach()
target_precompile_headers(gantry_io PRIVATE ${standard_headers} <QJsonArray> <QJsonObject> <QRegularExpression>
                                            <QStringList> <set>)
