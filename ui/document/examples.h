#pragma once

#include <QString>

#include <vector>

namespace gantry {

/// A plan that is built into the program.
struct ExamplePlan {
    QString path;
    QString title;
    QString description;
};

/// The one to try first comes first.
std::vector<ExamplePlan> examplePlans();

} // namespace gantry
