from kernmens.cli import main

main(prog_name="kernmens")
