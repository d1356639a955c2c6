"""Finds the steps that ``checker.py`` replays. Nothing here is trusted, or shared with it.

Each problem is reduced by steps that keep its optimum, and each connected part that is left gets a
tree. A ``goal`` is the bound that is wanted. Out of time, the steps prove a weaker one.
"""
