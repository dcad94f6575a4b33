#include "ui/import/question_form.h"

#include "engine/io/wording.h"
#include "ui/common/text/field_dates.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/labels.h"
#include "ui/common/widgets/widgets.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>

namespace gantry {

using namespace tables;

QuestionForm::QuestionForm(ImportSession& session) : session_(session) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->setSpacing(10);
    for (const TopicInfo& topic : allTopics()) {
        QWidget* field = makeField(topic);
        const Question question{labelFor(translated(topic.title), field), plainLabel(), field};
        question.title->setWordWrap(true);
        question.field->setObjectName(topic.key);
        auto* grid = new QGridLayout(new QWidget);
        grid->setContentsMargins({});
        grid->setVerticalSpacing(2);
        grid->setColumnStretch(0, 1);
        grid->addWidget(question.title, 0, 0);
        grid->addWidget(question.note, 0, 1, Qt::AlignRight);
        grid->addWidget(question.field, 1, 0, 1, 2);
        layout->addWidget(grid->parentWidget());
        questions_.emplace(topic.topic, question);
    }
    layout->addStretch();
    connect(&session, &ImportSession::changed, this, &QuestionForm::showDecisions);
    showDecisions();
}

QWidget* QuestionForm::makeField(const TopicInfo& topic) {
    if (topic.answers.empty()) {
        auto* line = new QLineEdit;
        line->setPlaceholderText(topic.example);
        connect(line, &QLineEdit::editingFinished, this, [this, line, &topic] {
            if (line->isModified()) {
                line->setModified(false); // A dialog that takes the focus meanwhile must not enter it again.
                session_.answer(topic.topic, withIsoDate(line->text().trimmed()).toStdString());
            }
        });
        return line;
    }
    auto* list = new QComboBox;
    list->setPlaceholderText(tr("Choose…"));
    for (const AnswerInfo& answer : topic.answers) {
        list->addItem(translated(answer.title), answer.key);
    }
    connect(list, &QComboBox::activated, this,
            [this, &topic](int chosen) { session_.answer(topic.topic, topic.answers[chosen].key); });
    return list;
}

void QuestionForm::showDecisions() {
    const std::vector<Decision>& decisions = session_.result().decisions;
    for (const auto& [topic, question] : questions_) {
        question.field->parentWidget()->setVisible(std::ranges::count(decisions, topic, &Decision::topic) > 0);
    }
    for (const Decision& decision : decisions) {
        showDecision(decision);
    }
}

void QuestionForm::showDecision(const Decision& decision) {
    const Question& question = questions_.at(decision.topic);
    if (auto* list = qobject_cast<QComboBox*>(question.field)) {
        list->setCurrentIndex(list->findData(toText(decision.answer)));
    } else if (auto* line = qobject_cast<QLineEdit*>(question.field)) {
        line->setText(decision.topic == Topic::Start ? withLocalDate(toText(decision.answer).replace('T', ' '))
                                                     : toText(decision.answer));
    }
    const Theme& theme = Theme::of(palette());
    // In the order of Decision::Source.
    const std::array<std::pair<QString, QColor>, 4> notes{{{QString(), theme.mutedText},
                                                           {tr("from the file"), theme.mutedText},
                                                           {tr("assumed"), theme.accent},
                                                           {tr("please choose"), theme.alarm}}};
    const auto& [words, colour] = notes[static_cast<std::size_t>(decision.source)];
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, colour);
    question.note->setPalette(colours);
    question.note->setText(words);
}

} // namespace gantry
