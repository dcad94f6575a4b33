#pragma once

#include "engine/model/diagnostic.h"
#include "engine/model/plan.h"
#include "engine/model/problem.h"

#include <QObject>
#include <QString>

#include <memory>

namespace gantry {

/// One state of a plan, with what compiling it gave. It is never changed, so runs and views can keep it.
struct PlanSnapshot {
    std::shared_ptr<const Plan> plan;
    std::shared_ptr<const Problem> problem; ///< Null while the plan has errors.
    Diagnostics diagnostics;
};

/// The open plan and its file. The plan changes only by one snapshot replacing another.
/// Functions that return diagnostics return what went wrong, and then have changed nothing.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// A plan that can be read is opened even if it breaks rules; its snapshot lists them.
    [[nodiscard]] Diagnostics open(const QString& path);
    [[nodiscard]] Diagnostics reload();
    /// Only in Gantry's own format, since the others would lose part of the plan.
    [[nodiscard]] Diagnostics saveAs(const QString& path);
    void close();

    [[nodiscard]] bool isOpen() const { return snapshot_.plan != nullptr; }
    [[nodiscard]] const PlanSnapshot& snapshot() const { return snapshot_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool isExample() const;
    /// False for bundled examples and for files in other formats, which are never overwritten.
    [[nodiscard]] bool canSaveInPlace() const;
    /// The plan's name, or else its file's.
    [[nodiscard]] QString title() const;

signals:
    /// Another plan, or none, has taken the place of the last one. changed() comes first.
    void replaced();
    void changed();

private:
    Diagnostics load(const QString& path);

    PlanSnapshot snapshot_;
    QString path_;
};

/// That of Gantry's own format, without the dot.
QString planSuffix();

} // namespace gantry
