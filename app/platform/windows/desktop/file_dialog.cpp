#include "window/desktop.hpp"

#include "base/paths.hpp"
#include "platform/windows/desktop/native.hpp"

#include <filesystem>
#include <memory>
#include <optional>
#include <system_error>
#include <thread>

#include <shobjidl.h>
#include <wrl/client.h>

namespace huffviz::app {
namespace {

using Microsoft::WRL::ComPtr;

/// Blocks until the user answers. Gives an empty path if they cancel, and nothing if the dialog does not work.
std::optional<std::filesystem::path> ask_shell(HWND owner, const ui::FileQuestion& question) {
    ComPtr<IFileDialog> dialog;
    if (FAILED(CoCreateInstance(question.saving ? CLSID_FileSaveDialog : CLSID_FileOpenDialog, nullptr,
                                CLSCTX_INPROC_SERVER, IID_PPV_ARGS(&dialog)))) {
        return std::nullopt;
    }
    dialog->SetTitle(to_wide(question.title).c_str());
    // Whether a file can be written is left for the writing to find out and explain.
    dialog->SetOptions(FOS_FORCEFILESYSTEM | FOS_NOCHANGEDIR | FOS_PATHMUSTEXIST |
                       (question.saving ? FOS_OVERWRITEPROMPT | FOS_NOTESTFILECREATE : FOS_FILEMUSTEXIST));
    dialog->SetFileName(question.suggested.filename().c_str());
    std::error_code ignored;
    const std::filesystem::path start = is_full_path(question.suggested)
                                            ? question.suggested.parent_path().make_preferred()
                                            : std::filesystem::current_path(ignored);
    if (ComPtr<IShellItem> folder;
        SUCCEEDED(SHCreateItemFromParsingName(start.c_str(), nullptr, IID_PPV_ARGS(&folder)))) {
        // A default gives way to the folder that the user last chose.
        is_full_path(question.suggested) ? dialog->SetFolder(folder.Get()) : dialog->SetDefaultFolder(folder.Get());
    }
    if (dialog->Show(owner) == HRESULT_FROM_WIN32(ERROR_CANCELLED)) {
        return "";
    }
    ComPtr<IShellItem> chosen;
    wchar_t* name = nullptr;
    if (FAILED(dialog->GetResult(&chosen)) || FAILED(chosen->GetDisplayName(SIGDN_FILESYSPATH, &name))) {
        return std::nullopt;
    }
    return std::unique_ptr<wchar_t, decltype(&CoTaskMemFree)>(name, CoTaskMemFree).get();
}

} // namespace

std::shared_ptr<const ui::FileDialog> open_file_dialog(GLFWwindow* parent, const ui::FileQuestion& question) {
    auto dialog = std::make_shared<ui::FileDialog>();
    dialog->is_only_way = true; // The window takes no clicks meanwhile, so it must offer no other.
    // On a thread of its own, so that the window goes on being drawn.
    std::thread([owner = glfwGetWin32Window(parent), question, dialog] {
        std::optional<std::filesystem::path> answer;
        if (SUCCEEDED(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE))) {
            answer = ask_shell(owner, question);
            CoUninitialize();
        }
        dialog->path = answer.value_or("");
        dialog->state = answer ? ui::FileDialog::State::answered : ui::FileDialog::State::failed;
    }).detach();
    return dialog;
}

} // namespace huffviz::app
