from wptreport.cli import main

main()
