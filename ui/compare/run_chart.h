#pragma once

#include "ui/compare/comparison.h"
#include "ui/gantt/gantt_view.h"

class QLabel;

namespace gantry {

/// A label of one line. Where it lacks room, it leaves out its last parts and then cuts the first one short.
class ElidedLabel : public QWidget {
public:
    void setParts(const QStringList& parts);
    [[nodiscard]] QString text() const { return textOf(parts_.size()); }
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {0, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QString textOf(qsizetype partCount) const { return parts_.first(partCount).join("  ·  "); }

    QStringList parts_;
};

/// One run's Gantt chart, under its name and a line about it.
class RunChart : public QWidget {
    Q_OBJECT

public:
    explicit RunChart(QWidget* parent = nullptr);

    void setRun(const ComparedRun& run);
    void setCaption(const QStringList& parts) { caption_->setParts(parts); }
    [[nodiscard]] QString caption() const { return caption_->text(); }
    [[nodiscard]] GanttView& view() const { return *view_; }

signals:
    void openWanted();

private:
    QLabel* dot_;
    ElidedLabel* name_;
    ElidedLabel* caption_;
    GanttView* view_;
};

/// The legend of a chart by itself, for charts that share it.
class LegendStrip : public QWidget {
public:
    void setScene(GanttScene scene);
    void clear() { scene_.reset(); }

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] GanttFrame frameFor(int width) const;

    std::optional<GanttScene> scene_;
};

} // namespace gantry
