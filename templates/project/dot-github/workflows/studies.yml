# Checks the studies, puts what changed in the job summary, and publishes the website.
#
# Two settings of the repository are needed:
#   - Secrets and variables > Actions > Variables: WPTREPORT_SOURCE, where pip finds wptreport,
#     such as git+https://… or the path of a wheel in this repository.
#   - Pages > Source: GitHub Actions.
name: Studies

on:
  pull_request:
  push:
    branches: [main, master]
  workflow_dispatch:

concurrency: studies-${{ github.ref }}

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Install wptreport
        env:
          SOURCE: ${{ vars.WPTREPORT_SOURCE }}
        run: |
          : "${SOURCE:?set the repository variable WPTREPORT_SOURCE}"
          sudo apt-get update -qq
          sudo apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
          pip install "$SOURCE"
      - name: Show what changed
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
        # A first push has nothing to compare with. Status 2 is an invalid study, which the next step reports.
        run: |
          if git cat-file -e "$BASE^{commit}"; then
            wptreport diff "$BASE" HEAD --format markdown --lang ja >> "$GITHUB_STEP_SUMMARY" || [ $? = 2 ]
          else
            echo "There is no earlier commit to compare with." >> "$GITHUB_STEP_SUMMARY"
          fi
      - run: wptreport check
      - if: github.event_name != 'pull_request'
        run: wptreport site --out build/site
      - if: github.event_name != 'pull_request'
        uses: actions/upload-pages-artifact@v3
        with:
          path: build/site

  publish:
    if: github.event_name != 'pull_request'
    needs: check
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
