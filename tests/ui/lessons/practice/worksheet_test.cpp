#include "support/scenes.hpp"
#include "support/scratch.hpp"
#include "worksheet/worksheet.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <string>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

TEST_CASE("a worksheet has its exercises, then their answers with the trees drawn") {
    const std::vector<Scene> pages = worksheet_pages(
        {.recipe = {.seed = 4242}, .count = 2, .own_table = test::six_letters()}, Catalogue::of(Language::english));
    std::string questions;
    std::string key;
    for (const Scene& page : pages) {
        (test::contains(test::words_of(page), "Answer key") ? key : questions) += test::words_of(page);
    }
    CHECK(test::contains(test::words_of(pages[3]), "Huffman coding: exercise 2"));
    CHECK(test::contains(test::words_of(pages[4]), "Answer key: exercise 1"));
    for (const char* answer : {"Seed", "4242", "= 224", "\na:45\n", "f=1100", "The mean length is"}) {
        CHECK_FALSE(test::contains(questions, answer));
        CHECK(test::contains(key, answer));
    }
}

TEST_CASE("every page of a worksheet is tidy") {
    Random random(8);
    std::vector<Worksheet> worksheets;
    for (const std::size_t symbols : {3, 6, 12}) {
        for (const std::size_t arity : {2, 3, 16}) {
            worksheets.push_back({.recipe = {symbols + arity, symbols, arity == 3},
                                  .count = 1,
                                  .rules = {.queue = "array", .arity = arity}});
        }
    }
    for (const std::size_t symbols : {1, 2, 30, 1000}) {
        worksheets.push_back({.count = 1, .own_table = test::random_table(random, symbols, 5000)});
    }
    for (const Language language : {Language::english, Language::chinese}) {
        for (const Worksheet& worksheet : worksheets) {
            for (const Scene& page : worksheet_pages(worksheet, Catalogue::of(language))) {
                INFO(worksheet.recipe.symbols, " symbols, arity ", worksheet.rules.arity);
                CHECK(test::flaw(page) == "");
                CHECK(page.bounds().bottom() < page.size.h - 45);
            }
        }
    }
}
