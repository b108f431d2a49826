"""The local web page of `rcrules serve`.

The dropped files and the user's choices make a project file (`setup`). Changes to members revise it (`draft`).
Every report is computed from that file, as the command line would compute it.
"""
