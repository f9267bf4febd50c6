#include "reading.hpp"

namespace huffviz::input::test {

TEST_CASE("an HTML table is read") {
    check_samples({
        {"<table><tr><th>Letter</th><th>Count</th></tr><tr><td><b>a</b></td><td>45</td></tr>"
         "<tr><td>&lt;</td><td>13</td></tr><tr><td>&#x4e2d;</td><td>2</td></tr></table>",
         "a=45 <=13 中=2"},
        {"<TABLE>\n<TR><TD>a<TD>b\n<TR><TD>45<TD>13\n</TABLE>", "a=45 b=13"},
        {"<h1>Top 2</h1><table><tr><td>Home</td></tr></table><!-- <tr><td>z<td>1 -->\n"
         "<table><tr><td>a<td>45<tr><td>b<td>13</table>",
         "a=45 b=13", "left_lines"},
        {"<tr><th>Letter<th>Count<th>Year<tr><td>a<td rowspan=2>4<td>1990<tr><td>b<td>1991", "table.no_weight@1"},
        {"<tr><td>a<td>45\n<tr><td>b<td>10<sup>3</sup>\n<tr><td>c<td>2", "table.not_a_number@2"},
        {"<tr>,5\n<td>,9\n</td>,8", "<tr>=5 <td>=9 </td>=8"},
    });
}

TEST_CASE("a LaTeX table is read") {
    check_samples({
        {R"(\begin{tabular}{|c|r|}\hline \textbf{Symbol} & Weight \\ \hline
            $x_{1}$ & 50\% \\[2pt] \& & 30% \\
            \textvisiblespace & 20\% \\ \hline \end{tabular})",
         "x_1=50% &=30%  =20%"},
        {R"(\begin{table}\begin{tabular}{ccc}
            \multicolumn{3}{c}{Some letters} \\ % 2 of them
            Letter & a & b \\
            Weight & $\frac13$ & $\dfrac{2}{3}$
            \end{tabular}\caption{Table 1}\end{table})",
         "a=1/3 b=2/3", "left_lines left_remark"},
        {"\\begin{array}{cc}\na & 2 \\\\\nb & 1\\frac{1}{2} \\\\\nc & 3\\end{array}", "table.not_a_number@3"},
        {"| a | $\\frac{1}{4}$ |\n| b | $\\frac{3}{4}$ |", "a=1/4 b=3/4"},
    });
}

} // namespace huffviz::input::test
