#include "ui/experiments/experiments_page.h"

#include "engine/io/results/standings_csv.h"
#include "ui/common/files/save_file.h"
#include "ui/common/widgets/widgets.h"
#include "ui/experiments/box_plot.h"
#include "ui/experiments/experiment_form.h"
#include "ui/experiments/standings_text.h"
#include "ui/experiments/standings_view.h"

#include <QGridLayout>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

#include <utility>

namespace gantry {

ExperimentsPage::ExperimentsPage(Document& document, RunList& runs, QWidget* parent)
    : QWidget(parent), document_(document), runs_(runs), form_(new ExperimentForm),
      effort_(plainLabel({}, QPalette::PlaceholderText)), start_(new QPushButton), heading_(headingLabel()),
      status_(plainLabel({}, QPalette::PlaceholderText)), warnings_(plainLabel({}, QPalette::Link)),
      progress_(new QProgressBar), table_(new StandingsView), plot_(new BoxPlot),
      keep_(new QPushButton(tr("Keep Best as a Run"))) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createFormSide());
    layout->addWidget(createResultSide(), 1);

    connect(start_, &QPushButton::clicked, this, &ExperimentsPage::startOrCancel);
    connect(keep_, &QPushButton::clicked, this, &ExperimentsPage::keepBest);
    connect(form_, &ExperimentForm::changed, this, &ExperimentsPage::showState);
    connect(&runner_, &ExperimentRunner::reported, this, &ExperimentsPage::showState);
    connect(&runs, &RunList::progressed, this, &ExperimentsPage::showState);
    connect(&document, &Document::checked, this, &ExperimentsPage::showState);
    connect(&document, &Document::replaced, this, &ExperimentsPage::forgetPlan);
    connect(table_, &TableView::currentRowChanged, this, [this](int row) {
        rowIsUsers_ = row >= 0;
        plot_->highlight(row);
        keep_->setEnabled(selected() != nullptr);
    });
}

void ExperimentsPage::showEvent(QShowEvent* /*event*/) {
    showState();
}

QWidget* ExperimentsPage::createFormSide() {
    effort_->setObjectName("effort");
    effort_->setWordWrap(true);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(10, 8, 10, 8);
    layout->addWidget(form_);
    layout->addSpacing(6);
    layout->addWidget(start_);
    layout->addWidget(effort_);
    layout->addStretch();
    auto* side = new QScrollArea;
    side->setWidget(content);
    side->setWidgetResizable(true);
    side->setFrameShape(QFrame::NoFrame);
    side->setFocusPolicy(Qt::NoFocus);
    side->setFixedWidth(content->minimumSizeHint().width() + side->verticalScrollBar()->sizeHint().width());
    return side;
}

QWidget* ExperimentsPage::createResultSide() {
    status_->setObjectName("experimentStatus");
    warnings_->setObjectName("experimentWarnings");
    keep_->setToolTip(tr("Add the selected algorithm's best schedule to the runs, and show it"));
    for (QLabel* label : {heading_, status_, warnings_}) {
        label->setWordWrap(true);
    }
    progress_->setRange(0, 1000);
    progress_->setTextVisible(false);
    progress_->setFixedHeight(fontMetrics().height() / 2);
    progress_->setAccessibleName(tr("Progress of the experiment"));
    header_ = new QWidget;
    auto* header = new QGridLayout(header_);
    header->setContentsMargins(10, 8, 10, 8);
    header->setVerticalSpacing(3);
    header->setColumnStretch(0, 1);
    header->addWidget(heading_, 0, 0);
    header->addWidget(status_, 1, 0);
    header->addWidget(keep_, 0, 1, 2, 1);
    header->addWidget(exports_ = createExportButton(), 0, 2, 2, 1);
    header->addWidget(progress_, 2, 0, 1, 3);
    header->addWidget(warnings_, 3, 0, 1, 3);

    auto* side = new QWidget;
    side->setAutoFillBackground(true);
    side->setBackgroundRole(QPalette::Base);
    auto* layout = new QVBoxLayout(side);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(header_);
    layout->addWidget(table_, 10); // It takes all that its rows need, and the plot the rest.
    layout->addWidget(plot_, 1);
    return side;
}

QWidget* ExperimentsPage::createExportButton() {
    auto* button = new QPushButton(tr("Export Results"));
    button->setToolTip(tr("Save the figures as a file"));
    button->setMenu(new QMenu(button));
    const auto offer = [&](const QString& kind, const QString& namePattern, QByteArray (*write)(const Standings&)) {
        button->menu()->addAction(tr("%1…").arg(kind), this, [this, kind, namePattern, write] {
            askAndExport(this, kind, namePattern.arg(document_.suggestedName()), "csv",
                         [write, standings = runner_.report().standings] { return write(standings); });
        });
    };
    offer(tr("Table as CSV"), tr("%1 experiment"), &standingsCsv);
    offer(tr("Every Trial as CSV"), tr("%1 trials"), &trialsCsv);
    return button;
}

void ExperimentsPage::startOrCancel() {
    if (runner_.isRunning()) {
        runner_.cancel();
        return;
    }
    document_.finishChecking();
    if (document_.snapshot().problem) {
        input_ = document_.snapshot();
        experiment_ = form_->experiment();
        form_->remember();
        rowIsUsers_ = false;
        hasSharedCores_ = false;
        shownCounts_.reset();
        runner_.start(input_.problem, experiment_);
    }
    showState();
}

void ExperimentsPage::keepBest() {
    if (const Standing* standing = selected()) {
        runs_.add(tr("Best of %1").arg(algorithmTitle(standing->algorithm)), input_, *standing->bestResult);
        emit scheduleWanted();
    }
}

void ExperimentsPage::forgetPlan() {
    runner_.clear();
    input_ = {};
    hasSharedCores_ = false;
    form_->forgetPlan();
    showState();
}

void ExperimentsPage::showState() {
    const bool running = runner_.isRunning();
    hasSharedCores_ = hasSharedCores_ || (running && runs_.isRunning());
    if (!isVisible()) {
        return;
    }
    const std::shared_ptr<const Problem>& problem = document_.snapshot().problem;
    if (problem && !running) {
        form_->follow(*problem);
    }
    const Experiment next = form_->experiment();
    form_->setEnabled(!running);
    start_->setText(running ? tr("Cancel Experiment") : tr("Start Experiment"));
    start_->setEnabled(running || (problem && checkExperiment(next).empty()));
    effort_->setText(problem || running ? effortText(next)
                                        : tr("The plan has errors, which are listed under Problems on the Plan page."));
    header_->setVisible(input_.problem != nullptr);
    if (input_.problem) {
        heading_->setText(experimentHeading(experiment_, *input_.problem));
        status_->setText(progressText(experiment_, runner_.report()).trimmed());
        progress_->setVisible(running);
        progress_->setValue(qRound(runner_.report().fractionDone * progress_->maximum()));
        warnings_->setText(warnings());
        warnings_->setVisible(!warnings_->text().isEmpty());
    }
    showStandings();
}

void ExperimentsPage::showStandings() {
    const ExperimentReport& report = runner_.report();
    const std::vector<Standing>& rows = report.standings.rows;
    if (const std::pair counts(report.trialsDone, rows.size()); std::exchange(shownCounts_, counts) == counts) {
        return;
    }
    table_->setStandings(report.standings);
    if (!rows.empty()) {
        plot_->setStandings(report.standings, scoreTitle(report.standings.objectives.front(), *input_.problem));
        if (!rowIsUsers_ || !table_->currentIndex().isValid()) {
            table_->selectRow(std::max(0, leadingRow(report.standings)));
            rowIsUsers_ = false;
        }
    }
    plot_->setVisible(!rows.empty());
    keep_->setEnabled(selected() != nullptr);
    exports_->setEnabled(report.trialsDone > 0);
}

QString ExperimentsPage::warnings() const {
    QStringList sentences;
    if (runner_.isRunning() && runs_.isRunning()) {
        sentences.push_back(tr("A run is sharing the processor, so trials get less done in their time."));
    } else if (hasSharedCores_) {
        sentences.push_back(tr("A run shared the processor with some trials, so their times are not comparable."));
    }
    if (runs_.isOutdated({.input = input_})) {
        sentences.push_back(tr("The plan has changed. These results are for the plan as it was."));
    }
    return sentences.join(' ');
}

const Standing* ExperimentsPage::selected() const {
    const std::vector<Standing>& rows = runner_.report().standings.rows;
    const int row = table_->currentIndex().row();
    return row >= 0 && row < std::ssize(rows) && rows[row].bestResult ? &rows[row] : nullptr;
}

} // namespace gantry
