#include "save/autosave.hpp"

#include "base/file.hpp"
#include "base/paths.hpp"
#include "save/json_file.hpp"
#include "save/lesson_format.hpp"

#include <random>
#include <system_error>
#include <utility>
#include <variant>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

namespace fs = std::filesystem;

/// 0.1 and 0.2 named their folders otherwise, and promised to keep them until the user discards them.
constexpr std::string_view backup_prefix = "backup-";

void discard_oldest(const fs::path& root, const fs::path& spared) {
    std::size_t count = 0;
    for (const LeftWork& work : find_left_work(root)) {
        const fs::path folder = work.folder();
        if (folder != spared && folder.filename().string().starts_with(backup_prefix) && ++count > most_backups) {
            discard(folder);
        }
    }
}

} // namespace

Autosave::Backup::Backup(fs::path file, fs::path replaced) : file_(std::move(file)), replaced_(std::move(replaced)) {
    std::error_code ignored;
    may_exist_ = fs::exists(file_, ignored);
}

void Autosave::Backup::keep(Write write) {
    may_exist_ = true;
    writer_.post([this, write = std::move(write)] {
        const fs::path folder = file_.parent_path();
        std::error_code reported_by_the_write;
        const bool is_new = make_folders(folder, reported_by_the_write);
        if (is_new || !lock_) {
            fs::permissions(folder, fs::perms::owner_all, reported_by_the_write);
            lock_.emplace(folder);
        }
        return write(file_).map([&] {
            if (const fs::path replaced = std::exchange(replaced_, {}); !replaced.empty() && replaced != folder) {
                discard(replaced);
            }
            if (is_new) {
                discard_oldest(folder.parent_path(), folder);
            }
        });
    });
}

void Autosave::Backup::remove() {
    if (std::exchange(may_exist_, false)) {
        writer_.post([this] {
            discard(file_.parent_path());
            if (!replaced_.empty()) {
                discard(std::exchange(replaced_, {}));
            }
            lock_.reset();
            return Result<void>{};
        });
    }
}

Autosave::Autosave(fs::path root)
    : root_(std::move(root)),
      run_(fmt::format("{}{}-{}-", backup_prefix, std::random_device{}(), std::random_device{}())) {}

void Autosave::follow(const Action& action, const Model& model) {
    if (std::holds_alternative<SetDraft>(action)) {
        follow_draft(model);
    } else if (!is_one_of<PointAt, Spotlight, Camera, Banner, Dialog>(action)) {
        follow_work(model);
    }
}

void Autosave::saved(const Model& model) {
    safe_versions_[model.provenance.piece] = model.provenance.version;
    follow_work(model);
}

void Autosave::follow_work(const Model& model) {
    const Provenance& now = model.provenance;
    if (std::exchange(piece_, now.piece) != now.piece || !work_) {
        if (now.version == safe_versions_[now.piece] && !work_) {
            return;
        }
        begin(work_, fmt::format("{:06}", now.piece), work_backup_name);
    }
    if (now.version == safe_versions_[now.piece]) {
        work_->remove();
    } else {
        work_->keep([work = saved_part(model)](const fs::path& file) { return save_lesson(file, work); });
    }
}

void Autosave::follow_draft(const Model& model) {
    if (!draft_ || (recovered_ && recovered_->is_draft())) {
        begin(draft_, fmt::format("draft-{}", ++drafts_), draft_backup_name);
    }
    if (model.draft.empty()) {
        draft_->remove();
    } else {
        draft_->keep([text = model.draft](const fs::path& file) { return write_file(file, text); });
    }
}

void Autosave::begin(std::unique_ptr<Backup>& backup, const std::string& suffix, std::string_view name) {
    if (backup) {
        backup->writer().flush();
        failure_ = take_failure();
    }
    const bool takes_over = recovered_ && recovered_->file.filename() == name;
    const fs::path replaced = takes_over ? std::exchange(recovered_, std::nullopt)->folder() : "";
    backup = std::make_unique<Backup>(root_ / (run_ + suffix) / name, replaced);
}

std::vector<LeftWork> Autosave::left_work() const {
    std::vector<LeftWork> left = find_left_work(root_);
    std::erase_if(left, [&](const LeftWork& work) {
        return (work_ && work.file == work_->file()) || (draft_ && work.file == draft_->file());
    });
    return left;
}

Result<Actions> Autosave::recover(const LeftWork& work, const Model& model) {
    Result<Actions> actions = recovering(work, model);
    recovered_ = actions ? std::optional(work) : std::nullopt;
    return actions;
}

void Autosave::resume(const Model& model) {
    const std::string lesson = write_lesson(saved_part(model));
    for (const LeftWork& work : left_work()) {
        const std::string& now = work.is_draft() ? model.draft : lesson;
        if ((work.is_draft() ? draft_ : work_) || read_at_most(work.file, now.size()) != now) {
            continue;
        }
        recovered_ = work;
        if (work.is_draft()) {
            follow_draft(model);
        } else {
            safe_versions_[model.provenance.piece] = UINT64_MAX;
            follow_work(model);
        }
    }
}

void Autosave::flush() {
    for (Backup* const backup : {work_.get(), draft_.get()}) {
        if (backup != nullptr) {
            backup->writer().flush();
        }
    }
}

std::optional<Notice> Autosave::take_failure() {
    for (Backup* const backup : {work_.get(), draft_.get()}) {
        if (!failure_ && backup != nullptr) {
            failure_ = backup->writer().take_failure();
        }
    }
    return std::exchange(failure_, std::nullopt);
}

} // namespace huffviz::ui
