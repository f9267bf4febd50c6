#include "worksheet/question_bank.hpp"

#include "export/svg.hpp"
#include "zip/zip_files.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

std::string qti_field(std::string_view label, std::string_view entry) {
    return fmt::format("<qtimetadatafield><fieldlabel>{}</fieldlabel><fieldentry>{}</fieldentry></qtimetadatafield>",
                       label, entry);
}

std::string qti_material(std::string_view html) {
    return fmt::format(R"(<material><mattext texttype="text/html">{}</mattext></material>)", xml_escaped(html));
}

/// What holds of a right answer.
std::string qti_condition(const BankQuestion& question) {
    std::string equal;
    for (const std::string& answer : question.answers) {
        equal += fmt::format(R"(<varequal respident="response1">{}</varequal>)", xml_escaped(answer));
    }
    if (!question.tolerance) {
        return equal;
    }
    const double answer = std::stod(question.answers.front());
    return fmt::format(R"(<or>{}<and><vargte respident="response1">{:.12g}</vargte>)"
                       R"(<varlte respident="response1">{:.12g}</varlte></and></or>)",
                       equal, answer - *question.tolerance, answer + *question.tolerance);
}

/// Canvas has no wrong answers to a typed question, only a comment on all of them. So that lists the slips.
std::string qti_slips(const BankQuestion& question, const Catalogue& say) {
    std::string html;
    for (const BankSlip& slip : question.slips) {
        const std::string line = say("homework.bank_if_you_got", {{"answer", slip.answer}, {"text", slip.feedback}});
        html += "<p>" + xml_escaped(line) + "</p>";
    }
    return html + "<p>" + xml_escaped(question.explanation) + "</p>";
}

std::string qti_item(const BankQuestion& question, const std::string& id, const Catalogue& say) {
    const std::string fields =
        qti_field("question_type", question.tolerance ? "numerical_question" : "short_answer_question") +
        qti_field("points_possible", "1") + qti_field("assessment_question_identifierref", id + "_ref");
    return fmt::format(
        R"(<item ident="{}" title="{}">
<itemmetadata><qtimetadata>{}</qtimetadata></itemmetadata>
<presentation>{}<response_str ident="response1" rcardinality="Single">
<render_fib{}><response_label ident="answer1"/></render_fib></response_str></presentation>
<resprocessing><outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
<respcondition continue="No"><conditionvar>{}</conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition>
<respcondition continue="Yes"><conditionvar><other/></conditionvar>
<displayfeedback feedbacktype="Response" linkrefid="general_incorrect_fb"/></respcondition></resprocessing>
<itemfeedback ident="general_incorrect_fb"><flow_mat>{}</flow_mat></itemfeedback>
</item>
)",
        id, xml_escaped(question.name), fields, qti_material(question.html),
        question.tolerance ? R"( fibtype="Decimal")" : "", qti_condition(question),
        qti_material(qti_slips(question, say)));
}

std::string qti_assessment(const QuestionBank& bank, const Catalogue& say) {
    std::string sections;
    for (const BankGroup& group : bank.groups) {
        const std::string id = fmt::format("{}_{}", bank.id, static_cast<int>(group.topic));
        sections += fmt::format(R"(<section ident="{}" title="{}"><selection_ordering><selection>
<selection_number>1</selection_number><selection_extension><points_per_item>1</points_per_item></selection_extension>
</selection></selection_ordering>
)",
                                id, xml_escaped(group.title));
        for (std::size_t i = 0; i < group.questions.size(); ++i) {
            sections += qti_item(group.questions[i], fmt::format("{}_{}", id, i + 1), say);
        }
        sections += "</section>\n";
    }
    return fmt::format(R"(<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="{}" title="{}"><qtimetadata>{}</qtimetadata><section ident="root_section">
{}</section></assessment></questestinterop>
)",
                       bank.id, xml_escaped(bank.title), qti_field("cc_maxattempts", "1"), sections);
}

std::string qti_manifest(const QuestionBank& bank) {
    return fmt::format(R"(<manifest identifier="{0}_manifest" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1">
<metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata><organizations/><resources>
<resource identifier="{0}" type="imsqti_xmlv1p2"><file href="{0}/{0}.xml"/><dependency identifierref="{0}_meta"/></resource>
<resource identifier="{0}_meta" type="associatedcontent/imscc_xmlv1p1/learning-application-resource"
 href="{0}/assessment_meta.xml"><file href="{0}/assessment_meta.xml"/></resource>
</resources></manifest>
)",
                       bank.id);
}

/// Canvas's own settings. The quiz stays unpublished until the teacher has seen it.
std::string canvas_settings(const QuestionBank& bank) {
    return fmt::format(R"(<quiz identifier="{}" xmlns="http://canvas.instructure.com/xsd/cccv1p0"><title>{}</title>
<quiz_type>assignment</quiz_type><points_possible>{}</points_possible><allowed_attempts>1</allowed_attempts>
<available>false</available></quiz>
)",
                       bank.id, xml_escaped(bank.title), bank.groups.size());
}

} // namespace

Result<std::string> canvas_package(const QuestionBank& bank, const Catalogue& say) {
    const std::string declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    const std::vector<NamedFile> files{{"imsmanifest.xml", declaration + qti_manifest(bank)},
                                       {bank.id + "/assessment_meta.xml", declaration + canvas_settings(bank)},
                                       {bank.id + "/" + bank.id + ".xml", declaration + qti_assessment(bank, say)}};
    return zipped(files);
}

} // namespace huffviz::ui
