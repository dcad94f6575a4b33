#pragma once

#include "ui/import/import_session.h"

#include <QLabel>

namespace gantry {

/// A field for each topic that matters for this file, with a note on where its answer comes from.
class QuestionForm : public QWidget {
    Q_OBJECT

public:
    explicit QuestionForm(ImportSession& session);

private:
    struct Question {
        QLabel* title;
        QLabel* note;
        QWidget* field;
    };

    QWidget* makeField(const tables::TopicInfo& topic);
    void showDecisions();
    void showDecision(const tables::Decision& decision);

    ImportSession& session_;
    std::map<tables::Topic, Question> questions_;
};

} // namespace gantry
