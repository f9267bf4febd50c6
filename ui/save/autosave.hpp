#pragma once

#include "save/background_writer.hpp"
#include "save/folder_lock.hpp"
#include "save/left_work.hpp"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// Besides those that are in use, so many backups stay.
inline constexpr std::size_t most_backups = 12;

/// Keeps a copy of each piece of work, in a folder of its own under `root`, from its first edit until it is saved. A
/// text that is being typed has one too.
class Autosave {
public:
    explicit Autosave(std::filesystem::path root);

    /// To be called after each action, with the model that it led to.
    void follow(const Action& action, const Model& model);
    /// The user has saved this work, so its copy can go.
    void saved(const Model& model);

    /// The backups other than those of what is on show.
    [[nodiscard]] std::vector<LeftWork> left_work() const;
    /// As recovering(). Once the actions have been followed, the work is this run's. What cannot be read stays as it
    /// is.
    Result<Actions> recover(const LeftWork& work, const Model& model);
    /// This run has begun just where another ended, and takes over any backup of exactly that.
    void resume(const Model& model);

    void flush();
    std::optional<Notice> take_failure();

private:
    /// One file that is kept up to date, in a folder that counts as in use for as long as this lives.
    class Backup {
    public:
        using Write = std::function<Result<void>(const std::filesystem::path&)>;

        /// `replaced` is the folder of an earlier copy, which goes once this one is written.
        Backup(std::filesystem::path file, std::filesystem::path replaced);
        void keep(Write write);
        void remove();

        [[nodiscard]] const std::filesystem::path& file() const { return file_; }
        BackgroundWriter& writer() { return writer_; }

    private:
        std::filesystem::path file_;
        std::filesystem::path replaced_; ///< This and the lock belong to the writer's thread.
        std::optional<FolderLock> lock_;
        bool may_exist_;
        BackgroundWriter writer_; ///< Last, since its jobs use the members above.
    };

    void follow_work(const Model& model);
    void follow_draft(const Model& model);
    /// Lets go of what `backup` was keeping.
    void begin(std::unique_ptr<Backup>& backup, const std::string& suffix, std::string_view name);

    std::filesystem::path root_;
    std::string run_;
    std::uint64_t piece_ = 0;
    std::uint64_t drafts_ = 0;
    /// The version of each piece that needs no copy: the one last saved, or else 0, which is how it was opened.
    std::map<std::uint64_t, std::uint64_t> safe_versions_;
    std::optional<LeftWork> recovered_; ///< Until it has been followed.
    std::optional<Notice> failure_;
    std::unique_ptr<Backup> work_;
    std::unique_ptr<Backup> draft_;
};

} // namespace huffviz::ui
