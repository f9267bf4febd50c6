# On a tag such as v0.3.0: builds and tests the .deb, the page and the .exe, attaches them to a release, and puts the
# page on GitHub Pages. docs/install.md names the two settings that this needs.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    container:
      image: debian:12
      options: --privileged --init --shm-size=2g # The Debian 13 root mounts file systems in a namespace of its own.
    steps:
      - uses: actions/checkout@v4
      - run: ./run release
      - name: The tag must be the program's version
        run: test "v$(build/huffviz --version | awk '{ print $NF }')" = "$GITHUB_REF_NAME"
      - uses: actions/upload-artifact@v4
        with:
          name: dist
          path: dist

  attach:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: dist
      - run: zip -r licences.zip LICENSE licences
      - run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes huffviz* SHA256SUMS licences.zip
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: dist
      - run: install -D --mode=644 huffviz.html site/index.html
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - id: pages
        uses: actions/deploy-pages@v4
