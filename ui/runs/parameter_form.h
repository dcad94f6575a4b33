#pragma once

#include "engine/run/algorithm.h"

#include <QWidget>

#include <functional>
#include <map>

namespace gantry {

/// A field for each parameter that an algorithm declares.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    using Values = std::map<std::string, double>;

    /// Parameters that `values` lacks start at their defaults.
    ParameterForm(const Algorithm& algorithm, const Values& values, QWidget* parent = nullptr);

    /// Those that differ from their defaults.
    [[nodiscard]] Values values() const;

signals:
    void edited();

private:
    struct Field {
        Parameter parameter;
        std::function<double()> value;
    };

    QWidget* addField(const Parameter& parameter, double value);

    std::vector<Field> fields_;
};

} // namespace gantry
