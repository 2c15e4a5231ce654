"""The two front ends: the full-screen chat, and the same conversation line by line."""
