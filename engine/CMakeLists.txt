# Links point one way: model <- schedule <- genetic <- search <- solver, and schedule <- io.
gantry_add_library(model)
gantry_add_library(schedule LINKS gantry_model)
gantry_add_library(genetic LINKS gantry_schedule Threads::Threads)
gantry_add_library(search LINKS gantry_genetic)
gantry_add_library(solver LINKS gantry_search)
gantry_add_library(io LINKS gantry_schedule Qt6::Core)

set(standard_headers <algorithm> <chrono> <cmath> <functional> <map> <memory> <mutex> <numeric> <optional> <span>
                     <string> <variant> <vector>)
target_precompile_headers(gantry_model PRIVATE ${standard_headers})
foreach(library schedule genetic search solver)
    target_precompile_headers(gantry_${library} REUSE_FROM gantry_model)
endforeach()
target_precompile_headers(gantry_io PRIVATE ${standard_headers} <QJsonArray> <QJsonObject> <QStringList>)
