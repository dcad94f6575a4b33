#include "ui/compare/run_chooser.h"

#include "ui/common/text/text.h"
#include "ui/common/widgets/sentence_row.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QStylePainter>

namespace gantry {
namespace {

/// Cuts a long name short, where a plain box would cut it off in mid-letter.
class RunBox : public QComboBox {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStyleOptionComboBox option;
        initStyleOption(&option);
        const QRect field = style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this);
        option.currentText =
            fontMetrics().elidedText(option.currentText, Qt::ElideMiddle, field.width() - iconSize().width() - 8);
        QStylePainter painter(this);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawComplexControl(QStyle::CC_ComboBox, option);
        painter.drawControl(QStyle::CE_ComboBoxLabel, option);
    }
};

/// The latest first.
std::vector<const RunRecord*> runsWithSchedules(const RunList& runs) {
    std::vector<const RunRecord*> offered;
    for (int row = 0; row < runs.rowCount(); ++row) {
        if (runs.at(row).shown()) {
            offered.push_back(&runs.at(row));
        }
    }
    return offered;
}

} // namespace

std::vector<RunId> usualRunsToCompare(const RunList& runs) {
    const std::vector<const RunRecord*> offered = runsWithSchedules(runs);
    if (offered.size() < 2) {
        return {};
    }
    auto later = std::ranges::find(offered, runs.current());
    later = later == offered.end() ? offered.begin() : std::min(later, offered.end() - 2);
    const auto origin = std::ranges::find(later + 1, offered.end(), (*later)->startedFrom, &RunRecord::name);
    const bool keepsCurrent = *later == runs.current();
    return {(*(keepsCurrent && origin != offered.end() ? origin : later + 1))->id, (*later)->id};
}

RunChooser::RunChooser(const RunList& runs, QWidget* parent) : QWidget(parent), runs_(runs) {
    const std::array<QString, kMostRuns> names{tr("Run to measure against"), tr("Second run"), tr("Third run"),
                                               tr("Fourth run")};
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (int place = 0; place < kMostRuns; ++place) {
        auto* box = boxes_[place] = new RunBox;
        box->setObjectName(QString("comparedRun%1").arg(place + 1));
        box->setAccessibleName(names[place]);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(18);
        box->setMinimumWidth(5 * fontMetrics().height());
        connect(box, &QComboBox::activated, this, [this, box, place] { pick(place, box->currentData().toInt()); });
    }
    //: Each number stands for a list of runs.
    addSentence(*layout, tr("Compare %1 with %2 and %3 and %4"), {boxes_.begin(), boxes_.end()});
    layout->addStretch();
}

std::vector<RunRecord> RunChooser::refresh() {
    shown_ = picked_;
    std::erase_if(shown_, [this](RunId id) { return runs_.find(id) == nullptr || !runs_.find(id)->shown(); });
    if (shown_.size() < 2) {
        shown_ = usualRunsToCompare(runs_);
    }
    for (int place = 0; place < kMostRuns; ++place) {
        fillBox(place);
    }
    std::vector<RunRecord> chosen;
    chosen.reserve(shown_.size());
    for (const RunId id : shown_) {
        chosen.push_back(*runs_.find(id));
    }
    return chosen;
}

void RunChooser::fillBox(int place) {
    QComboBox& box = *boxes_[place];
    if (box.view()->isVisible()) {
        return;
    }
    box.clear();
    if (place >= 2) {
        box.addItem(tr("no other"), 0);
    }
    const bool taken = place < std::ssize(shown_);
    for (const RunRecord* run : runsWithSchedules(runs_)) {
        // Picking a run that is shown elsewhere swaps the two, which an empty place cannot do.
        if (taken || std::ranges::count(shown_, run->id) == 0) {
            box.addItem(runDot(runColour(*run)), run->name, run->id);
        }
    }
    box.setCurrentIndex(taken ? box.findData(shown_[place]) : 0);
    box.setEnabled(place <= std::ssize(shown_) && box.count() > 1);
    box.setToolTip(taken ? runs_.index(runs_.rowOf(shown_[place])).data(Qt::ToolTipRole).toString() : QString());
}

void RunChooser::showColours(const Comparison& comparison) {
    for (std::size_t place = 0; place < comparison.size(); ++place) {
        boxes_[place]->setItemIcon(boxes_[place]->currentIndex(), runDot(comparison[place].colour));
    }
}

void RunChooser::pick(int place, RunId id) {
    picked_ = shown_;
    picked_.resize(std::max<std::size_t>(picked_.size(), place + 1));
    if (id != 0) {
        std::ranges::replace(picked_, id, RunId{picked_[place]});
    }
    picked_[place] = id;
    std::erase(picked_, 0);
    emit picked();
}

QIcon runDot(const QColor& colour) {
    constexpr int kSide = 64;
    QPixmap dot(kSide, kSide);
    dot.fill(Qt::transparent);
    QPainter painter(&dot);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(QPointF(kSide, kSide) / 2, kSide / 3.0, kSide / 3.0);
    painter.end();
    return dot;
}

} // namespace gantry
